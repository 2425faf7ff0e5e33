@import org.sonoteca.server.view.DisplayText
@param org.sonoteca.server.view.PageContext site
@param java.util.List<DisplayText> values
@param String more = ""
<ul class="counts">
  @for(DisplayText value : values)
    <li><a href="${value.href()}"><bdi lang="${value.lang()}">${value.text()}</bdi> <small>${value.note()}</small></a></li>
  @endfor
  @if(!more.isEmpty())
    <li><a class="more" href="${more}">${site.say("search.more")}</a></li>
  @endif
</ul>
