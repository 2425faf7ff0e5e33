@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param java.util.List<DisplayText> filters
@if(!filters.isEmpty())
  <ul class="filters">
    @for(DisplayText filter : filters)
      <li><a href="${filter.href()}" title="${site.say("search.remove")}"><small>${filter.note()}</small> <bdi lang="${filter.lang()}">${filter.text()}</bdi> <span aria-hidden="true">×</span></a></li>
    @endfor
  </ul>
@endif
