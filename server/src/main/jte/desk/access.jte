@import java.util.Locale
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.records.DeskRecordView sheet
!{var outlook = sheet.outlook();}
<section class="cite access">
  <h2>${site.say("access.title")}</h2>
  <dl>
    <dt>${site.say("access.public")}</dt>
    <dd>${site.say(sheet.share(org.sonoteca.catalogue.access.Audience.PUBLIC))}</dd>
    @if(outlook.changes().isPresent())
      <dd><small>${site.say("access.changes", site.language().day(outlook.changes().get().getKey()))}</small> ${site.say("grant." + outlook.changes().get().getValue().name().toLowerCase(Locale.ROOT))}</dd>
    @endif
    <dt>${site.say("access.members")}</dt>
    <dd>${site.say(sheet.share(org.sonoteca.catalogue.access.Audience.MEMBER))}</dd>
    @if(site.may(org.sonoteca.server.security.Right.CURATE))
      <dt>${site.say("access.why")}</dt>
      @for(var reason : outlook.reasons())
        <dd>
          ${site.say("access." + reason.level().word())} · <a href="${site.url("/desk/records/" + reason.record().id())}" dir="auto">${reason.record().description().title().text()}</a>
          @for(String cause : reason.record().description().texts(org.sonoteca.vocabularies.Fields.WITHHELD))<br><small>${org.sonoteca.vocabularies.Fields.WITHHELD.label(site.language().code())} <q dir="auto">${cause}</q></small>@endfor
          @if(org.sonoteca.catalogue.access.Access.hasWall(reason.record().description()))<small>${org.sonoteca.vocabularies.Fields.MOVING_WALL.label(site.language().code())}</small>@endif
          <small>${reason.hasEnded() ? site.say("access.ended") : reason.ends().map(day -> site.say("access.until", site.language().day(day))).orElse("")}</small>
        </dd>
      @else
        <dd>${site.say("access.default")}@if(sheet.record().description().level().isGroup()) ${site.say("access.default-inside")}@endif</dd>
      @endfor
      @if(sheet.record().description().has(org.sonoteca.vocabularies.Fields.MARKED_BY))
        <dd>${site.say("access.marker")}</dd>
      @endif
    @endif
  </dl>
</section>
