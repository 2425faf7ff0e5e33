@param java.util.List<org.sonoteca.server.view.RecordView.Row> rows
<dl>
  @for(var row : rows)
    <dt>${row.label()}</dt>
    @if(row.runsOn())
      <dd class="names">@for(var value : row.values())<span>@template.parts.shown(value = value)</span> @endfor</dd>
    @else
      @for(var value : row.values())
        <dd>@template.parts.shown(value = value)</dd>
      @endfor
    @endif
  @endfor
</dl>
