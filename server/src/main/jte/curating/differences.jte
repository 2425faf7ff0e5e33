@import org.sonoteca.server.desk.records.FileView
@import org.sonoteca.server.desk.records.ValueFeedback
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.EditHistory.Step step
<table class="differences">
  <tr><th>${site.say("history.field")}</th><th>${site.say("history.before")}</th><th>${site.say("history.after")}</th></tr>
  @for(var difference : step.differences())
    <tr>
      <th scope="row">${difference.field().label(site.language().code())}</th>
      <td>@for(var value : difference.before())<p dir="auto">@if(difference.after().contains(value))${FileView.shown(difference.field(), value, step.before())}@else<del>${FileView.shown(difference.field(), value, step.before())}</del>@endif <small>${value.language()} ${ValueFeedback.ofChoice(difference.field(), value, site.language())}</small></p>@endfor</td>
      <td>@for(var value : difference.after())<p dir="auto">@if(difference.before().contains(value))${FileView.shown(difference.field(), value, step.after())}@else<ins>${FileView.shown(difference.field(), value, step.after())}</ins>@endif <small>${value.language()} ${ValueFeedback.ofChoice(difference.field(), value, site.language())}</small></p>@endfor</td>
    </tr>
  @endfor
</table>
