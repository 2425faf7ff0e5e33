@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.service.DeskTasks.Task task
@template.desk.frame(site = site, title = site.say(task.title()), head = @`<noscript><meta http-equiv="refresh" content="5"></noscript>`, content = @`
  <div class="task">
    <progress max="100" value="${task.percent().get() == 0 ? null : String.valueOf(task.percent().get())}" aria-label="${site.say(task.title())}"></progress>
    <p role="status">${task.percent().get() == 0 ? site.say("task.started") : site.say("task.progress", task.percent().get())}</p>
  </div>
  <p>${site.say("task.leave")}</p>
`)
