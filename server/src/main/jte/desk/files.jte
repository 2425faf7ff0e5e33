@import java.util.List
@import org.sonoteca.catalogue.access.Access
@import org.sonoteca.catalogue.files.FileDetail
@import org.sonoteca.catalogue.files.RecordingLayout
@import org.sonoteca.media.copies.AudioDownloadFormat
@import org.sonoteca.server.desk.records.FileView
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.ledger.Revision record
@param List<FileView> files
!{String path = "/desk/records/" + record.id(); String here = site.url(path); String language = site.language().code();}
@template.desk.frame(site = site, title = site.say("desk.files"), content = @`
  <p><a href="${here}" dir="auto">${record.description().title().text()}</a></p>
  @for(FileView view : files)
    !{int number = view.file().number();}
    <section class="file" id="file-${number}">
      <h2><bdi>${view.name()}</bdi></h2>
      @if(!view.problem().isEmpty())<p class="notice" dir="auto">${site.language().stored(view.problem())}</p>@endif
      @if(view.found().isEmpty())<p class="notice">${site.say("files.not-played")}</p>@endif
      <form class="plain" method="post" action="${here}/files/${number}">
        @template.desk.token(site = site)
        <input type="hidden" name="revision" value="${record.number()}">
        @for(FileDetail detail : List.of(FileDetail.LABEL, FileDetail.LANGUAGE, FileDetail.CAPTION, FileDetail.CREDITS))
          <label>${detail.field().label(language)}<input name="${detail.field().name()}" value="${view.get(detail)}" dir="auto" autocomplete="off"></label>
        @endfor
        <label>${FileDetail.ACCESS.field().label(language)}
          <select name="media_access">
            <option value="${view.layout().accessOf(view.file()) == Access.OPEN ? view.get(FileDetail.ACCESS) : Access.OPEN.word()}">${site.say("files.as-record")}</option>
            @for(Access level : List.of(Access.METADATA, Access.CLOSED))
              <option value="${level.word()}" selected="${view.layout().accessOf(view.file()) == level}">${site.say("access." + level.word())}</option>
            @endfor
          </select>
        </label>
        @if(view.isTranscript())
          @if(view.layout().recordings().size() > 1 || !view.get(FileDetail.RECORDING).isEmpty())
            <label>${FileDetail.RECORDING.field().label(language)}
              <select name="media_recording">
                @if(view.layout().recordingOf(view.file()).isEmpty())<option>${view.get(FileDetail.RECORDING)}</option>@endif
                @for(var recording : view.layout().recordings())
                  <option value="${RecordingLayout.nameOf(recording.number())}" selected="${view.layout().recordingOf(view.file()).filter(recording::equals).isPresent()}">${FileView.nameOf(recording)}</option>
                @endfor
              </select>
            </label>
          @endif
          <label>${FileDetail.SPEAKERS.field().label(language)}
            <select name="media_speakers">
              <option value="">${site.say("form.yes")}</option>
              <option value="no" selected="${!view.file().namesSpeakers()}">${site.say("form.no")}</option>
            </select>
          </label>
          @if(view.tiers().size() > 1)
            <p role="group" aria-label="${FileDetail.TIERS.field().label(language)}">
              <small>${FileDetail.TIERS.field().label(language)}</small>
              <input type="hidden" name="tiers" value="${view.found().filter(found -> !found.facts().isEmpty()).isPresent() ? view.tiers().size() : 0}">
              @for(String tier : view.tiers())
                <label class="tick"><input type="checkbox" name="tier" value="${tier}" checked="${view.file().tiers().isEmpty() || view.file().tiers().contains(tier)}"> <bdi>${tier}</bdi></label>
              @endfor
            </p>
          @endif
        @endif
        <p class="formats">
          <button>${site.say("desk.save")}</button>
          @if(files.indexOf(view) > 0)<button class="quiet" name="move" value="up">${site.say("files.up")}</button>@endif
          @if(files.indexOf(view) < files.size() - 1)<button class="quiet" name="move" value="down">${site.say("files.down")}</button>@endif
          <button class="quiet" name="remove">${site.say("files.remove")}</button>
          @if(view.isHere())
            <a href="${here}/master-${number}">${site.say("desk.master")}</a>
            @for(AudioDownloadFormat form : view.file().kind().plays() ? List.of(AudioDownloadFormat.values()) : List.<AudioDownloadFormat>of())
              <a href="${here}/sound-${number}.${form.extension()}">${form.name()}</a>
            @endfor
          @endif
        </p>
      </form>
      <details>
        <summary>${site.say("files.replace")}</summary>
        @template.desk.upload(site = site, path = path + "/files/" + number + "/replacement?revision=" + record.number(), label = site.say("files.replacement"))
      </details>
    </section>
  @endfor
  <section class="adding">
    @template.desk.upload(site = site, path = path + "/files?listed", label = site.say("upload.label"), several = true)
    <form class="plain" method="post" action="${here}/files/linked">
      @template.desk.token(site = site)
      <label>${site.say("files.link")}<input name="address" required dir="ltr" autocomplete="off"></label>
      <p><button class="quiet">${site.say("desk.save")}</button></p>
    </form>
  </section>
`)
