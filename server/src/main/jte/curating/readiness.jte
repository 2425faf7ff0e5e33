@import org.sonoteca.server.desk.curation.ReadinessRoute
@import org.sonoteca.server.settings.Setting
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.readiness.AggregatorReadiness readiness
!{int most = 50;}
@template.desk.frame(site = site, title = site.say("readiness.title"), content = @`
  <p>${site.say("readiness.hint")} <a href="${site.url("/desk/readiness?csv")}">${site.say("search.sheet")}</a></p>
  <div class="findings">
    @for(var entry : readiness.review().setAside())<p class="errors"><bdi>${entry.id()}</bdi>: ${site.language().stored(entry.toString())}</p>@endfor
    @if(!readiness.review().suspects().isEmpty())
      <h2>${site.say("facet.access")}</h2>
      <p>${site.say("readiness.suspects")}</p>
      @for(var group : readiness.review().byReason().stream().limit(most).toList())
        <details>
          <summary><q dir="auto">${group.getKey()}</q> <small>${site.say("count.records", group.getValue().size())}</small></summary>
          <ul class="lines">@for(var suspect : group.getValue().stream().limit(most).toList())<li><a href="${site.url("/desk/records/" + suspect.id())}" dir="auto">${suspect.title()}</a> <small><bdi>${suspect.code()}</bdi></small></li>@endfor</ul>
        </details>
      @endfor
    @endif
    @if(!readiness.defaults().isEmpty())
      <h2>${site.say("readiness.defaults")}</h2>
      <p class="formats">
        @for(Setting setting : readiness.defaults())
          <a href="${site.may(org.sonoteca.server.security.Right.ADMINISTER) ? site.url(setting == Setting.BASE_URL ? "/desk/settings#public" : "/desk/settings") : null}">${site.say("setting." + setting.key())}</a>
        @endfor
      </p>
    @endif
    @for(var section : readiness.sections())
      <h2>${section.target().label()}</h2>
      <p>${site.say("readiness.summary", section.records().size(), section.refused())} <small>${site.say("readiness." + section.target().name().toLowerCase(java.util.Locale.ROOT))}</small></p>
      @for(var finding : section.findings())
        !{var cause = finding.cause();}
        <details data-cause="${cause.code()}">
          <summary><span class="badge" data-state="${cause.weight().word()}">${site.say("weight." + cause.weight().word())}</span> ${site.say("lack." + cause.code())} <small>${site.say("count.records", finding.records().size())}</small></summary>
          @if(cause.isInherited())
            @for(String collection : finding.records().stream().map(record -> record.collection()).filter(code -> !code.isEmpty()).distinct().limit(10).toList())
              <p><a class="mend" href="${site.url("/desk/readiness/collection?field=" + cause.field().orElse("") + "&code=" + java.net.URLEncoder.encode(collection, java.nio.charset.StandardCharsets.UTF_8))}">${site.say("readiness.on-collection", collection)}</a></p>
            @endfor
          @endif
          <ul class="lines">@for(var record : finding.records().stream().limit(most).toList())<li><a href="${site.url(ReadinessRoute.mending(cause, record))}" dir="auto">${record.title()}</a> <small><bdi>${record.code()}</bdi></small></li>@endfor</ul>
        </details>
      @endfor
      @for(var tier : section.tiers().values())
        <p><small>${site.say("readiness.tiers", tier.get(0).contentTier(), tier.get(0).metadataTier())} · ${site.say("count.records", tier.size())}</small></p>
      @endfor
    @endfor
  </div>
`)
