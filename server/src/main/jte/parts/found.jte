@import org.sonoteca.server.site.media.AnalysisResultsView
@param org.sonoteca.server.view.PageContext site
@param AnalysisResultsView found
@param String form = null
@if(!found.listed().isEmpty())
  <details class="automatic">
    <summary>${site.say("found.title")} <small>${site.say("found.hint")}</small></summary>
    <ol>
      @for(var segment : found.listed())
        <li data-start="${segment.start()}" data-end="${segment.end()}" data-kind="${segment.kind()}">
          <span class="span"><bdi dir="ltr">${AnalysisResultsView.span(segment)}</bdi></span>
          <span class="kind">${AnalysisResultsView.label(segment.kind(), site)}</span>
          <small>${site.say("found.confidence", segment.confidence())}</small>
          @if(form != null)
            <button class="quiet" form="${form}" name="segment" value="${segment.kind()} ${segment.start()}">${site.say("found.mark")}</button>
          @endif
        </li>
      @endfor
    </ol>
    @if(found.hasMore())
      <p class="notice">${site.say("found.more", found.listed().size())}</p>
    @endif
  </details>
@endif
