@import org.sonoteca.server.pages.Shown
@param org.sonoteca.server.pages.Site site
@param java.util.List<Shown> values
@param String more = ""
<ul class="counts">
  @for(Shown value : values)
    <li><a href="${value.href()}"><bdi lang="${value.lang()}">${value.text()}</bdi> <small>${value.note()}</small></a></li>
  @endfor
  @if(!more.isEmpty())
    <li><a class="more" href="${more}">${site.say("search.more")}</a></li>
  @endif
</ul>
