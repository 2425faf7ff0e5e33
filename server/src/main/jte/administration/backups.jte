@import org.sonoteca.server.settings.Setting
@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.server.runtime.BackupFolder.Entry> backups
@param boolean hasFailed
@param boolean hasFaults
@param org.sonoteca.server.settings.Settings settings
@template.desk.frame(site = site, title = site.say("backups.title"), content = @`
  @template.administration.tabs(site = site, here = "backups")
  @if(hasFailed)<p class="errors">${site.say("backups.failed")}</p>@endif
  @if(hasFaults)<p class="errors"><a href="${site.url("/desk/find?faulty=yes")}">${site.say("backups.faults")}</a></p>@endif
  <p>${site.say("backups.hint")}</p>
  <form class="formats actions backup" method="post" action="${site.url("/desk/backups")}">
    @template.desk.token(site = site)
    <button>${site.say("backups.make")}</button>
    <label class="tick"><input type="checkbox" name="masters" checked> ${site.say("backups.masters")}</label>
  </form>
  <ul class="lines backups">
    @for(var backup : backups)
      <li>
        <span><bdi dir="ltr">${site.language().time(backup.madeAt())}</bdi> <small>${site.say(backup.hasMasters() ? "backups.masters" : "backups.no-masters")} · ${site.say("backups.size", Math.ceil(backup.bytes() / 1e5) / 10)}</small></span>
        <a href="${site.url("/desk/backups/" + backup.name() + ".zip")}">${site.say("player.download")}</a>
      </li>
    @endfor
  </ul>
  <h2>${site.say("backups.schedule")}</h2>
  <form class="plain" method="post" action="${site.url("/desk/settings")}">
    @template.desk.token(site = site)
    @for(Setting setting : java.util.List.of(Setting.BACKUP_DAYS, Setting.BACKUP_MASTERS, Setting.BACKUPS_KEPT))
      @template.administration.setting(site = site, settings = settings, setting = setting)
    @endfor
    <p><button class="quiet">${site.say("desk.save")}</button></p>
  </form>
`)
