@param org.sonoteca.server.view.PageContext site
@param java.util.List<java.util.Map.Entry<org.sonoteca.repository.ledger.EditHistory.Edit, String>> edits
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("history.title"), content = @`
  <ul class="lines edits">
    @for(var line : edits)
      !{var edit = line.getKey();}
      <li>
        <span>
          <a href="${site.url("/desk/history/" + edit.number())}">${line.getValue()}</a>
          <small class="details"><span>${site.say("action." + edit.author().action())}</span>@if(!edit.author().account().isEmpty()) <span><bdi>${edit.author().account()}</bdi></span>@endif <span dir="ltr">${site.language().time(edit.at())}</span></small>
        </span>
      </li>
    @endfor
  </ul>
  @template.parts.paging(site = site, paging = paging)
`)
