@param java.util.List<org.sonoteca.server.view.RecordView.Row> rows
<dl>
  @for(var row : rows)
    <dt>${row.label()}</dt>
    @for(var value : row.values())
      <dd>@template.parts.shown(value = value)</dd>
    @endfor
  @endfor
</dl>
