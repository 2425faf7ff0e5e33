@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.EditHistory.Step step
<table class="differences">
  <tr><th>${site.say("history.field")}</th><th>${site.say("history.before")}</th><th>${site.say("history.after")}</th></tr>
  @for(var difference : step.differences())
    <tr>
      <th scope="row">${difference.field().label(site.language().code())}</th>
      <td>@for(var value : difference.before())<p dir="auto">@if(difference.after().contains(value))${value.text()}@else<del>${value.text()}</del>@endif <small>${value.language()}</small></p>@endfor</td>
      <td>@for(var value : difference.after())<p dir="auto">@if(difference.before().contains(value))${value.text()}@else<ins>${value.text()}</ins>@endif <small>${value.language()}</small></p>@endfor</td>
    </tr>
  @endfor
</table>
