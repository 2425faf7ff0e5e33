@import org.sonoteca.server.security.Right
@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.records.DashboardBuilder.Dashboard dashboard
!{boolean hasRecords = dashboard.steps().get(1).isDone(); boolean isAdministrator = site.may(Right.ADMINISTER);}
@if(isAdministrator && !dashboard.steps().stream().allMatch(step -> step.isDone()))
  <details class="first-steps" open="${!dashboard.steps().stream().limit(3).allMatch(step -> step.isDone())}">
    <summary>${site.say("steps.title")}</summary>
    <ol>
      @for(var step : dashboard.steps())
        <li class="${step.isDone() ? "taken" : null}">
          <a href="${site.url(step.path())}">${site.say("steps." + step.key())}</a>@if(step.isDone()) <span class="badge" data-state="open">${site.say("steps.done")}</span>@endif
          <small>${site.say("steps." + step.key() + ".hint")}</small>
        </li>
      @endfor
    </ol>
  </details>
@endif
@for(var task : dashboard.tasks())
  <p class="notice"><a href="${site.url("/desk/tasks/" + task.key())}">${site.say(task.title())}</a> ${site.say("task.progress", task.percent().get())}</p>
@endfor
@if(hasRecords)
  <h2>${site.say("needs.title")}</h2>
  @if(dashboard.isCounting())<p class="notice">${site.say("search.partial")}</p>@endif
  <ul class="needs">
    @for(var need : dashboard.needs())
      <li class="due"><a href="${site.url(need.path())}"><b>${site.language().number(need.count())}</b> ${site.say("needs." + need.key())}</a></li>
    @else
      @if(!dashboard.isCounting())<li><a>${site.say("needs.none")}</a></li>@endif
    @endfor
    <li class="${dashboard.needsBackup() ? "due" : null}">
      <a href="${isAdministrator ? site.url("/desk/backups") : null}"><b>${dashboard.lastBackup().map(time -> site.language().day(java.time.LocalDate.ofInstant(time, java.time.ZoneOffset.UTC))).orElse(site.say("needs.no-backup"))}</b> ${site.say("server.last-backup")}</a>
    </li>
  </ul>
  <p class="formats"><a href="${site.url("/desk/readiness")}">${site.say("readiness.title")}</a> <a href="${site.url("/desk/status")}">${site.say("server.title")}</a></p>
@endif
