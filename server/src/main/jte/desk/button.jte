@param org.sonoteca.server.view.PageContext site
@param String path
@param String label
@param String name = null
@param String value = null
<form class="alone" method="post" action="${site.url(path)}">@template.desk.token(site = site)<button name="${name}" value="${value}">${label}</button></form>
