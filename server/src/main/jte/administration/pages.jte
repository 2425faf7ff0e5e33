@import org.sonoteca.server.desk.administration.OwnPageRoutes
@param org.sonoteca.server.view.PageContext site
@param java.util.List<String> saved
@param java.util.Set<String> inFolder
!{
  String here = site.url("/desk/settings/pages");
  var all = java.util.stream.Stream.concat(saved.stream(), inFolder.stream()).distinct().sorted().toList();
  var names = java.util.stream.Stream.concat(OwnPageRoutes.PLACED.stream(), all.stream().filter(file -> file.endsWith(".md")).map(file -> file.replaceFirst("[.].*", ""))).distinct().toList();
}
@template.desk.frame(site = site, title = site.say("own.title"), content = @`
  @template.administration.tabs(site = site, here = "settings/pages")
  <h2>${site.say("own.logo")}</h2>
  @if(site.logo().isPresent())<p><img class="logo" src="${site.logo().get()}" alt="${site.say("own.logo")}"></p>@endif
  @if(inFolder.stream().anyMatch(file -> file.startsWith("logo.")))
    <p class="notice">${site.say("own.in-folder")}</p>
  @else
    @template.desk.upload(site = site, path = "/desk/settings/pictures?logo", label = site.say("own.picture-file"))
  @endif
  <h2>${site.say("own.texts")} <small>${site.say("own.public")}</small></h2>
  <ul class="lines">
    @for(String name : names)
      <li>
        <a href="${here}?name=${name}">${site.language().trySay("page." + name).filter(any -> OwnPageRoutes.PLACED.contains(name)).orElse(name)}</a>
        <span>
          @for(String file : all.stream().filter(one -> one.startsWith(name + ".") && one.endsWith(".md")).toList())
            !{var language = org.sonoteca.server.i18n.Language.of(file.split("[.]")[1]);}
            <a class="badge" href="${here}?name=${name}&in=${language.map(one -> one.code()).orElse("")}">${language.map(one -> one.say("language.name")).orElse(site.say("own.every-language"))}</a>
          @else
            <small>${site.say("own.unwritten")}</small>
          @endfor
        </span>
      </li>
    @endfor
  </ul>
  <form class="plain" action="${here}">
    @template.desk.box(label = site.say("own.new"), name = "name", required = true, hint = site.say("problem.page-name"))
    <p><button class="quiet">${site.say("desk.add")}</button></p>
  </form>
  <h2>${site.say("own.pictures")}</h2>
  <ul class="lines">
    @for(String file : saved.stream().filter(one -> !one.endsWith(".md")).toList())
      <li><a href="${site.url("/pages/" + file)}">${file}</a> @template.desk.button(site = site, path = "/desk/settings/pages", label = site.say("desk.remove"), name = "remove", value = file)</li>
    @endfor
  </ul>
  @template.desk.upload(site = site, path = "/desk/settings/pictures", label = site.say("own.picture-file"), several = true)
`)
