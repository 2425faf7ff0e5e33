@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.repository.ledger.EditHistory.Edit> edits
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("history.title"), content = @`
  <table>
    <tr><th>${site.say("history.when")}</th><th>${site.say("history.who")}</th><th>${site.say("history.what")}</th></tr>
    @for(var edit : edits)
      <tr>
        <td><a href="${site.url("/desk/history/" + edit.number())}" dir="ltr">${site.language().time(edit.at())}</a></td>
        <td><bdi>${edit.author().account()}</bdi></td>
        <td>${site.say("action." + edit.author().action())} <small><bdi>${edit.note()}</bdi> · ${site.say("count.entries", edit.size())}</small></td>
      </tr>
    @endfor
  </table>
  @template.parts.paging(site = site, paging = paging)
`)
