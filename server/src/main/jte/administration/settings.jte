@import java.util.List
@import org.sonoteca.server.settings.Setting
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.settings.Settings settings
!{var sections = List.of(
  java.util.Map.entry("archive", List.of(Setting.NAME, Setting.ADMIN_EMAIL, Setting.DESCRIPTION, Setting.LOCATION, Setting.ACCENT_COLOUR)),
  java.util.Map.entry("cataloguing", List.of(Setting.CATALOGUING_LANGUAGE, Setting.DATE_ORDER, Setting.DEFAULT_TYPE)),
  java.util.Map.entry("licences", List.of(Setting.FALLBACK_RIGHTS, Setting.METADATA_LICENSE)),
  java.util.Map.entry("public", List.of(Setting.REPOSITORY_ID, Setting.AGGREGATOR)));}
@template.desk.frame(site = site, title = site.say("settings.title"), content = @`
  @template.administration.tabs(site = site, here = "settings")
  <form class="settings" method="post" action="${site.url("/desk/settings")}">
    @template.desk.token(site = site)
    @for(var section : sections)
      <h2 id="${section.getKey()}">${site.say("settings." + section.getKey())}</h2>
      @if(section.getKey().equals("public"))
        <p>${site.say(settings.isDefault(Setting.BASE_URL) ? "settings.local" : "settings.address")} <code>${site.url(settings.isDefault(Setting.BASE_URL) ? "/" : "/oai")}</code></p>
      @endif
      <div class="plain">
        @for(Setting setting : section.getValue())
          @template.administration.setting(site = site, settings = settings, setting = setting)
        @endfor
      </div>
    @endfor
    <p class="finish"><button>${site.say("desk.save")}</button></p>
  </form>
`)
