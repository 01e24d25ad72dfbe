import { expect } from "@playwright/test";

/** Sends a request to `/api/v1` as whoever is signed in on the page, and gives the response, good or not. */
export function sendAs(page, app, methodAndPath, data = undefined) {
  const [method, path] = methodAndPath.split(" ");
  return page.request.fetch(`${app.url}/api/v1${path}`, {
    method,
    data,
    headers: { origin: app.url },
    timeout: 90_000,
  });
}

/** For requests that must succeed: `const site = await api("POST /sites", brand)`. */
export function apiOf(page, app) {
  return async (methodAndPath, data = undefined) => {
    const response = await sendAs(page, app, methodAndPath, data);
    expect(response.ok(), `${methodAndPath}: ${await response.text()}`).toBe(true);
    return response.status() === 204 ? null : response.json();
  };
}
