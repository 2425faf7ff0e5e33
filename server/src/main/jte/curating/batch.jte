@import java.util.List
@import java.util.Map
@param org.sonoteca.server.view.PageContext site
@param String key
@param String digest
@param List<Map.Entry<org.sonoteca.media.files.MediaFolderMatcher.Match, org.sonoteca.catalogue.access.Access>> rows
@param List<String> left
@template.desk.frame(site = site, title = site.say("batch.title"), content = @`
  <p>${site.say("batch.hint")}</p>
  @template.desk.upload(site = site, path = "/desk/files/" + key + "/upload", label = site.say("batch.drop"), several = true)
  @if(!rows.isEmpty())
    <p class="notice">${site.say("outcome.preview")}</p>
    <table class="matches">
      <tr><th>${site.say("batch.file")}</th><th>${site.say("batch.record")}</th><th>${org.sonoteca.vocabularies.Fields.ACCESS.label(site.language().code())}</th></tr>
      @for(var row : rows)
        !{var record = row.getKey().record();}
        <tr>
          <th scope="row"><bdi>${row.getKey().fileName()}</bdi></th>
          <td><a href="${site.url("/desk/records/" + record.id())}"><bdi>${record.description().code()}</bdi> <bdi>${record.description().title().text()}</bdi></a> @if(!row.getKey().isExact())<small>${site.say("batch.partly")}</small>@endif</td>
          <td>${site.say("access." + row.getValue().word())}</td>
        </tr>
      @endfor
    </table>
    <form class="actions" method="post" action="${site.url("/desk/files/" + key)}">
      @template.desk.token(site = site)
      <input type="hidden" name="shown" value="${digest}">
      <button>${site.say("batch.save")}</button>
    </form>
  @endif
  @if(!left.isEmpty())
    <section>
      <h2>${site.say("batch.left")}</h2>
      <ul class="lines unmatched">
        @for(String name : left)<li><bdi>${name}</bdi></li>@endfor
      </ul>
    </section>
  @endif
`)
