/** Display links and walls, as a screen uses them. `server` is a stack or a replica. */

/** Creates a link and opens it. Gives the link, its cookie, and a client that has nothing but the cookie. */
export async function openLink(server, name = 'NOC', showAddresses = false) {
  const { data: link } = await server.as('admin').post('/display-links', { name, showAddresses });
  const exchange = await server.anonymous().post('/wall/session', { token: link.token });
  const setCookie = exchange.headers.get('set-cookie');
  const [cookie] = setCookie.split(';');
  return { link, setCookie, cookie, screen: server.anonymous({ cookie }) };
}

export function lastView({ text }) {
  const [, json] = [...text.matchAll(/event: view\ndata: (.*)\n\n/g)].at(-1) ?? [];
  return json && JSON.parse(json);
}

/** Puts `change(state)` in place of what has been collected, and gives a function that tells the walls of a change. */
export function driveMonitor(monitor, change) {
  const collected = monitor.state.bind(monitor);
  const listeners = new Set();
  monitor.state = () => change(collected());
  monitor.subscribe = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  return { listeners, announce: () => listeners.forEach((listener) => listener()) };
}
