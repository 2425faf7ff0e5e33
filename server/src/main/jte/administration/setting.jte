@import org.sonoteca.server.settings.Setting
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.settings.Settings settings
@param Setting setting
!{
  var source = settings.decidedBy(setting);
  boolean isExample = settings.isDefault(setting) && java.util.Set.of(Setting.NAME, Setting.ADMIN_EMAIL, Setting.REPOSITORY_ID).contains(setting);
  String value = isExample ? "" : settings.text(setting);
  var choices = org.sonoteca.server.desk.administration.SettingChoices.of(setting, value, site.language());
}
<label>${site.say("setting." + setting.key())}
  @if(!choices.isEmpty())
    <select name="${setting.key()}" disabled="${source.isPresent()}">@for(var choice : choices.entrySet())<option value="${choice.getKey()}" selected="${choice.getKey().equals(value)}">${choice.getValue()}</option>@endfor</select>
  @elseif(setting == Setting.DESCRIPTION)
    <textarea name="${setting.key()}" rows="2" dir="auto" disabled="${source.isPresent()}">${value}</textarea>
  @else
    <input name="${setting.key()}" value="${value}" type="${setting == Setting.ACCENT_COLOUR ? "color" : "text"}" dir="auto" disabled="${source.isPresent()}">
  @endif
  <small>${source.map(known -> site.say("settings.by-" + known.name().toLowerCase(java.util.Locale.ROOT))).orElse(site.say("setting." + setting.key() + ".hint"))}</small>
</label>
