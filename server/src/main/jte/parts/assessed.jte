@param java.util.List<org.sonoteca.mappings.readiness.AggregatorAssessment> records
@param int most
<table>
  <tr><th>Code</th><th>Title</th><th>Collection</th></tr>
  @for(var record : records.stream().limit(most).toList())
    <tr><td><a href="${record.page()}">${record.code()}</a></td><td dir="auto">${record.title()}</td><td>${record.collection()}</td></tr>
  @endfor
</table>
