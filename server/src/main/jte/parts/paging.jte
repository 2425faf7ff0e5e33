@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.http.Paging paging
@if(paging.pages() > 1)
  <nav class="pages" aria-label="${site.say("nav.pages")}">
    @if(paging.page() > 1)
      <a rel="prev" href="${paging.address().apply(paging.page() - 1)}">${site.say("nav.previous")}</a>
    @endif
    @for(int step : paging.steps())
      @if(step == 0)
        <span aria-hidden="true">…</span>
      @else
        <a href="${paging.address().apply(step)}" aria-label="${site.say("nav.page", step)}" aria-current="${step == paging.page() ? "page" : null}">${step}</a>
      @endif
    @endfor
    @if(paging.page() < paging.pages())
      <a rel="next" href="${paging.address().apply(paging.page() + 1)}">${site.say("nav.next")}</a>
    @endif
  </nav>
@endif
