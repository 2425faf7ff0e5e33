@param org.sonoteca.server.view.PageContext site
@param java.util.Map<String, java.util.function.LongSupplier> figures
@param java.util.Optional<java.time.Instant> lastBackup
@param java.util.List<String> faults
@param org.sonoteca.server.monitoring.RequestMetrics traffic
@template.desk.frame(site = site, title = site.say("server.title"), content = @`
  <table>
    @for(var figure : figures.entrySet())
      <tr><th scope="row">${site.say("server." + figure.getKey())}</th><td>${site.language().number(figure.getValue().getAsLong())}</td></tr>
    @endfor
    <tr><th scope="row">${site.say("server.last-backup")}</th><td><bdi>${lastBackup.map(site.language()::time).orElse(site.say("server.none"))}</bdi></td></tr>
  </table>
  @for(String fault : faults)
    <p class="notice" dir="auto">${fault}</p>
  @endfor
  <h2>${site.say("server.harvests")}</h2>
  <p>${site.say("server.since")} <bdi dir="ltr">${site.language().time(traffic.start())}</bdi></p>
  @if(traffic.harvests().isEmpty())
    <p>${site.say("server.none")}</p>
  @else
    <table class="harvests">
      <tr><th>${site.say("desk.name")}</th><th>${site.say("server.times")}</th><th>${site.say("server.last")}</th></tr>
      @for(var harvest : traffic.harvests())
        <tr>
          <td><bdi>${harvest.getKey().address()}</bdi> <small><bdi>${harvest.getKey().agent()}</bdi></small><br>
            <bdi>${harvest.getKey().prefix()}</bdi> <small><bdi>${harvest.getKey().set()}</bdi></small></td>
          <td>${site.language().number(harvest.getValue().times())}</td>
          <td><bdi dir="ltr">${site.language().time(harvest.getValue().last())}</bdi></td>
        </tr>
      @endfor
    </table>
  @endif
  <p><a href="${site.url("/desk/usage")}">${site.say("usage.title")}</a></p>
`)
