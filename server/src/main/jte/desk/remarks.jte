@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.mappings.input.Diagnostic> remarks
@if(!remarks.isEmpty())
  <h2>${site.say("form.remarks")}</h2>
  <ul class="remarks" lang="en" dir="ltr">
    @for(var remark : remarks)
      <li class="${remark.remark().isError() ? "error" : null}">${site.language().messages().line(remark.message())}</li>
    @endfor
  </ul>
@endif
