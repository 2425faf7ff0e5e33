@import java.util.List
@import java.util.Map
@import org.sonoteca.server.desk.usage.UsageRoutes
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.repository.usage.UsageReport report
@param String title
@param List<org.sonoteca.server.desk.usage.UsageChart> charts
@param List<UsageRoutes.Ranked> groups
@param List<UsageRoutes.Ranked> items
@param List<Map.Entry<String, Long>> sites
@param List<Map.Entry<String, Long>> formats
!{String span = "from=" + report.from() + "&to=" + report.to(); String query = span + "&record=" + report.scope();}
@template.desk.frame(site = site, title = site.say("usage.title"), state = query, content = @`
  @if(!title.isEmpty())
    <p class="lead"><a href="${site.url("/desk/records/" + report.scope())}" dir="auto">${title}</a> <small><a href="${site.url("/desk/usage?" + span)}">${site.say("usage.whole")}</a></small></p>
  @endif
  <form class="arrange" action="${site.url("/desk/usage")}">
    <input type="hidden" name="record" value="${report.scope()}">
    <label>${site.say("usage.from")} <input type="date" name="from" value="${report.from().toString()}"></label>
    <label>${site.say("usage.to")} <input type="date" name="to" value="${report.to().toString()}"></label>
    <button class="quiet">${site.say("search.apply")}</button>
    <a href="${site.url("/desk/usage.csv?" + query)}">${site.say("search.sheet")}</a>
  </form>
  <div class="charts">
    @for(var chart : charts)
      <figure data-kind="${chart.kind().word()}">
        <figcaption><b>${site.language().number(chart.total())}</b> ${site.say("usage." + chart.kind().word())}</figcaption>
        @if(chart.total() > 0)
        <svg role="img" aria-label="${site.say("usage.highest", chart.highest())}" viewBox="0 0 ${chart.bars().size() * 10} 100" preserveAspectRatio="none">
          @for(int i = 0; i < chart.bars().size(); i++)
            @if(chart.height(i) > 0)<rect x="${i * 10 + 1}" y="${100 - chart.height(i)}" width="8" height="${chart.height(i)}"><title>${chart.bars().get(i).getKey()}: ${chart.bars().get(i).getValue()}</title></rect>@endif
          @endfor
        </svg>
        <small dir="ltr"><span>${chart.bars().get(0).getKey()}</span> <span>${chart.bars().get(chart.bars().size() - 1).getKey()}</span></small>
        @endif
      </figure>
    @endfor
  </div>
  @template.usage.ranking(site = site, heading = site.say("usage.groups"), records = groups, span = span)
  @template.usage.ranking(site = site, heading = site.say("usage.items"), records = items, span = span)
  <div class="halves">
    @for(var list : List.of(Map.entry("usage.sites", sites), Map.entry("usage.formats", formats)))
      @if(!list.getValue().isEmpty())
        <section>
          <h2>${site.say(list.getKey())}</h2>
          <ul class="lines">@for(var one : list.getValue())<li><bdi>${one.getKey().isEmpty() ? "…" : one.getKey()}</bdi> <span>${site.language().number(one.getValue())}</span></li>@endfor</ul>
        </section>
      @endif
    @endfor
  </div>
  <p><small>${site.say("usage.hint")}</small></p>
`)
