@import org.sonoteca.server.site.media.AnalysisResultsView
@import org.sonoteca.server.site.media.Player
@import org.sonoteca.server.view.DisplayText
@import org.sonoteca.server.view.PageContext
@param PageContext site
@param Player player
@param String title
@param String markerForm = null
@param boolean showsAnalyses = false
@if(!player.listeningNotice().isEmpty())
  <p class="notice before" dir="auto">${player.listeningNotice()}</p>
@endif
@if(!player.file().isEmpty())
  <section class="player" aria-label="${site.say("player.recording")}" data-file="${player.file()}" data-title="${title}" data-archive="${site.heading()}"
           data-play="${site.say("player.play")}" data-pause="${site.say("player.pause")}" data-from="${site.say("player.from")}"
           data-preparing="${site.say("player.preparing")}" data-failed="${site.say("player.failed")}" data-next="${player.next().map(DisplayText::href).orElse(null)}">
    @if(player.isVideo())
      <video controls playsinline preload="${player.listeningNotice().isEmpty() ? "metadata" : "none"}" autoplay="${player.autoplay()}" poster="${player.listeningNotice().isEmpty() ? player.file() + "/poster.jpg" : null}" data-notice="${player.listeningNotice()}" src="${player.source()}">
        @for(Player.Transcript transcript : player.transcripts())
          <track kind="subtitles" srclang="${transcript.file().language().isEmpty() ? "und" : transcript.file().language()}" label="${transcript.label()}" src="${transcript.href()}">
        @endfor
      </video>
    @else
      <audio controls preload="metadata" data-notice="${player.listeningNotice()}" autoplay="${player.autoplay()}" src="${player.source()}"></audio>
    @endif
    <div class="controls" dir="ltr" hidden>
      <button class="play" type="button">${site.say("player.play")}</button>
      <button class="skip-back quiet" type="button" aria-label="${site.say("player.back")}" title="${site.say("player.back")}">−10</button>
      <button class="skip-forward quiet" type="button" aria-label="${site.say("player.forward")}" title="${site.say("player.forward")}">+10</button>
      <span class="time">0:00</span>
      <span class="status" role="status" dir="auto"></span>
      <select class="speed" aria-label="${site.say("player.speed")}">
        @for(String speed : "0.5 0.75 1 1.25 1.5 2".split(" "))
          <option value="${speed}" selected="${speed.equals("1")}">${speed}×</option>
        @endfor
      </select>
      <input class="volume" type="range" min="0" max="1" step="0.05" value="1" aria-label="${site.say("player.volume")}">
      <button class="full quiet" type="button" aria-label="${site.say("player.full")}" title="${site.say("player.full")}"><svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"/></svg></button>
    </div>
    <div class="timeline" dir="ltr" role="slider" tabindex="0" aria-label="${site.say("player.position")}" aria-valuemin="0" aria-valuenow="0" hidden>
      <canvas></canvas>
    </div>
    <input class="pan" type="range" min="0" max="1000" value="0" aria-label="${site.say("player.visible")}" hidden>
    @if(!player.others().isEmpty() || player.next().isPresent())
      <p class="parts">
        @for(DisplayText other : player.others())
          @template.parts.shown(value = other)
        @endfor
        @if(player.next().filter(next -> player.others().stream().noneMatch(other -> other.text().equals(next.text()))).isPresent())
          <span>${site.say("nav.next")}: @template.parts.shown(value = player.next().get())</span>
        @endif
      </p>
    @endif
    @if(!player.note().isEmpty() || !player.download().isEmpty())
      <p class="parts">@if(!player.note().isEmpty())<bdi>${player.note()}</bdi>@endif @if(!player.download().isEmpty())<a href="${player.download()}" rel="nofollow">${site.say("player.download")}</a>@endif</p>
    @endif
    <details class="closer" open="${showsAnalyses}">
      <summary>${site.say("player.analyses")}</summary>
      @if(!player.found().isEmpty())
        <div class="bands" data-labels="${AnalysisResultsView.labels(site)}" hidden><div dir="ltr" aria-hidden="true"></div><p>${site.say("found.bands")}<span class="legend"></span></p></div>
      @endif
      <div class="viewing" hidden>
        <select class="view" aria-label="${site.say("player.view")}">
          <option value="wave">${site.say("player.wave")}</option>
          <option value="plain">${site.say("player.plain")}</option>
          <option value="contour">${site.say("player.contour")}</option>
          <option value="linear">${site.say("player.linear")}</option>
          <option value="log">${site.say("player.log")}</option>
          @for(String view : player.found().views())
            <option value="${view}">${AnalysisResultsView.label(view, site)}</option>
          @endfor
        </select>
        <button class="out quiet" type="button" aria-label="${site.say("map.zoom-out")}">−</button>
        <button class="in quiet" type="button" aria-label="${site.say("map.zoom-in")}">+</button>
        <a class="here" href="#t=0">${site.say("player.here")}</a>
      </div>
      @template.parts.found(site = site, found = player.found(), form = markerForm)
    </details>
    <script type="module" src="${site.url("/assets/player.js")}"></script>
  </section>
@elseif(player.next().isPresent() && !player.autoplay())
  <p><a class="button" href="${player.next().get().href()}">${site.say("player.play-all")}</a></p>
@endif
@if(!player.notice().isEmpty())
  <p class="notice">${player.notice()}</p>
@endif
@if(!player.request().isEmpty())
  <p class="ask"><a class="${player.file().isEmpty() ? "button" : null}" href="${player.request()}" target="_top" rel="nofollow">${site.say("request.title")}</a></p>
@endif
@if(!player.withheld().isEmpty())
  <ol class="withheld" aria-label="${site.say("player.withheld")}">
    @for(Player.Part passage : player.withheld())
      <li data-start="${passage.start()}" data-end="${passage.end()}"><bdi dir="ltr">${passage.span()}</bdi> <span>${passage.title().text()}</span></li>
    @endfor
  </ol>
@endif
