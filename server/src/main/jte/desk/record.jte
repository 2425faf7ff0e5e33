@import java.util.List
@import org.sonoteca.catalogue.Level
@import org.sonoteca.repository.editing.EditPermissions
@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.records.DeskRecordView sheet
@param org.sonoteca.server.desk.records.DeskMediaRoutes.PlayerPage listening
@param List<org.sonoteca.server.view.RecordListItem> contents
@param org.sonoteca.catalogue.access.AccessBadge badge
@param List<String> fileFaults
@param org.sonoteca.server.http.Paging paging
!{var record = sheet.record().description(); String id = sheet.record().id(); String here = site.url("/desk/records/" + id); boolean live = !sheet.record().deleted();}
@template.desk.frame(site = site, title = record.title().text(), titled = false, content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}">
    <ol>
      @for(var step : sheet.trail())
        <li>@template.parts.shown(value = step)</li>
      @endfor
    </ol>
  </nav>
  <header class="title">
    <p class="eyebrow"><span class="kind">${site.say("level." + record.level().word())}</span> <bdi>${record.code()}</bdi> @template.parts.badge(site = site, access = badge)</p>
    <h1><bdi>${record.title().text()}</bdi></h1>
  </header>
  <p class="formats actions">
    @if(live && site.may(Right.CONTRIBUTE) && EditPermissions.mayEdit(site.person().get().account(), record.level()))
      <a class="button" href="${here}/edit">${site.say("desk.edit")}</a>
      <a href="${site.url("/desk/new?copy=" + id)}">${site.say("desk.duplicate")}</a>
    @endif
    @if(live && site.may(Right.CONTRIBUTE) && record.level().isGroup())
      <a href="${site.url("/desk/new?parent=" + id)}">${site.say("desk.new-inside")}</a>
    @endif
    @if(site.may(Right.CURATE))
      @if(live && record.level().isGroup())
        <a href="${site.url("/desk/find?within=" + id)}">${site.say("record.search")}</a>
        <a href="${site.url("/desk/bulk?inside=" + id)}">${site.say("bulk.title")}</a>
      @endif
      @if(live)
        <a href="${here}/arrange">${site.say("arrange.title")}</a>
      @endif
      <a href="${here}/history">${site.say("history.title")}</a>
      <a href="${site.url("/desk/usage?record=" + id)}">${site.say("usage.title")}</a>
    @endif
    @if(live && site.may(Right.KEEP))
      <a href="${site.url("/desk/keep?record=" + id)}">${site.say("keep.title")}</a>
    @endif
    @if(sheet.isPublic())
      <a href="${site.base().page(id)}">${site.say("desk.public-page")}</a>
    @endif
  </p>
  @if(live)
    @template.parts.player(site = site, player = listening.player(), title = record.title().text(), showsAnalyses = listening.mayMark(), markerForm = listening.mayMark() && listening.analyses().isPresent() ? "found-marker" : null)
    @if(!fileFaults.isEmpty())
      @template.desk.errors(errors = fileFaults)
      @template.desk.button(site = site, path = "/desk/records/" + id + "/retry", label = site.say("files.retry"))
    @endif
    @for(String fault : sheet.faults())
      <p class="notice" dir="auto">${fault}</p>
    @endfor
    @template.parts.times(site = site, player = listening.player(), correcting = site.may(Right.CURATE) ? here + "/files/" : null)
    @template.parts.files(site = site, player = listening.player())
    @if(site.may(Right.CURATE) && !listening.player().transcripts().isEmpty())
      @template.desk.correction(site = site, revision = sheet.record().number())
    @endif
    @if(site.may(Right.OWN))@template.desk.access(site = site, sheet = sheet)@endif
  @else
    <p class="notice">${site.say("desk.deleted")}</p>
  @endif
  @if(listening.mayMark())
    @template.desk.markers(site = site, id = id, listening = listening)
  @endif
  @if(live && listening.analyses().isPresent())
    @template.desk.analyses(site = site, id = id, progress = listening.analyses().get(), listening = listening)
  @endif
  @if(!contents.isEmpty())
    <section>
      <h2>${site.say("record.contents")} <small>${site.say("count.records", paging.total())}</small></h2>
      @template.parts.entries(site = site, entries = contents)
      @template.parts.paging(site = site, paging = paging)
    </section>
  @endif
  @if(live && site.may(Right.CONTRIBUTE) && record.level() != Level.SEGMENT)
    <section>
      <h2>${site.say("desk.files")}</h2>
      @if(site.may(Right.CURATE) && record.has(org.sonoteca.vocabularies.Fields.MEDIA))
        <p>
          @for(var file : org.sonoteca.catalogue.files.FileList.of(record).files())<bdi>${org.sonoteca.server.desk.records.FileView.nameOf(file)}</bdi> · @endfor
          <a href="${here}/files">${site.say("files.edit")}</a>
        </p>
      @elseif(site.may(Right.CURATE))
        <p><a href="${here}/files">${site.say("files.link")}</a></p>
      @endif
      @template.desk.upload(site = site, path = "/desk/records/" + id + "/files", label = site.say("upload.label"), several = true)
      <p class="formats">
        <small>${site.say("desk.export")}</small>
        <a href="${site.url("/desk/sheet.csv?inside=" + id)}">CSV</a>
        @if(site.may(Right.CURATE))
          <a href="${here}/export.zip">${site.say("desk.zip")}</a>
          @if(sheet.isPublic())
            <a href="${here}/export.epub">${site.say("desk.book")}</a>
          @endif
          <a href="${here}/export.epub?all">${site.say("desk.book-all")}</a>
        @endif
      </p>
    </section>
  @endif
  @for(var block : java.util.stream.Stream.concat(sheet.blocks().stream(), listening.measured().stream()).toList())
    <section>
      <h2>${block.label()}</h2>
      @template.parts.rows(rows = block.rows())
    </section>
  @endfor
`)
