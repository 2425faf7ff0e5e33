@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.Revision record
@param java.util.List<org.sonoteca.server.desk.curation.HistoryRoutes.EditRow> revisions
@param org.sonoteca.server.http.Paging paging
@template.desk.frame(site = site, title = site.say("history.title"), content = @`
  <p class="lead"><a href="${site.url("/desk/records/" + record.id())}" dir="auto">${record.description().title().text()}</a></p>
  @for(var made : revisions)
    <section>
      <h2>${site.say("history.revision", made.step().revision())}
        <small><a href="${site.url("/desk/history/" + made.edit().number())}">${site.say("action." + made.edit().author().action())}</a> <bdi>${made.edit().author().account()}</bdi> <bdi dir="ltr">${site.language().time(made.edit().at())}</bdi></small></h2>
      @template.curating.differences(site = site, step = made.step())
      @if(made.step().revision() != record.number() && !made.step().after().values().isEmpty())
        <form method="post" action="${site.url("/desk/records/" + record.id() + "/restore")}">
          @template.desk.token(site = site)
          <p><button class="quiet" name="revision" value="${made.step().revision()}">${site.say("history.restore")}</button></p>
        </form>
      @endif
    </section>
  @endfor
  @template.parts.paging(site = site, paging = paging)
`)
