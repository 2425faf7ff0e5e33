@param org.sonoteca.server.view.PageContext site
<section>
  <h2>${site.say("sparql.library")}</h2>
  <ul class="questions">
    @for(var query : org.sonoteca.sparql.ExampleSparqlQuery.ALL)
      <li><a href="${site.url("/queries/" + query.name())}">${site.say("query." + query.name())}</a></li>
    @endfor
  </ul>
</section>
