@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.site.browse.RecordNavigation.Summary summary
@param String count
@param String time = ""
@if(summary.records() > 0)
  <section class="summary">
    <h2>${site.say("record.summary")} <small>${site.say(count, summary.records())}</small></h2>
    <dl>
      @if(!time.isEmpty())
        <dt>${site.say("record.total")}</dt>
        <dd>${time}</dd>
      @endif
      @if(!summary.namesakes().isEmpty())
        <dt>${site.say("entity.namesakes")}</dt>
        <dd>@template.parts.counts(site = site, values = summary.namesakes())</dd>
      @endif
      @for(var group : summary.groups())
        <dt>${group.label()}</dt>
        <dd>@template.parts.counts(site = site, values = group.values(), more = group.more())</dd>
      @endfor
    </dl>
    <p class="formats">
      <a href="${summary.search().without("level").at(site.url("/search"))}">${site.say("record.search")}</a>
      @if(summary.isOnMap())
        <a href="${summary.search().at(site.url("/map"))}">${site.say("search.on-map")}</a>
      @endif
    </p>
  </section>
@endif
