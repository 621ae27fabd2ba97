async function answerOf(response) {
  const body = await response.json();
  if (!response.ok) throw new Error(`${response.status}: ${body.message}`);
  return body;
}

/** Calls a service in this process. */
export function callerOf(service) {
  return async (name, input = {}) =>
    answerOf(
      await service.fetch(
        new Request(`http://localhost/api/call/${name}`, { method: 'POST', body: JSON.stringify(input) }),
      ),
    );
}

/** Calls the service of an app started by `startApp`, as its page would. */
export function clientOf(app) {
  const { origin, searchParams } = new URL(app.url);
  const headers = {
    Authorization: `Bearer ${searchParams.get('token')}`,
    Origin: origin,
    'Content-Type': 'application/json',
  };
  return async (name, input = {}) => {
    const response = await fetch(`${origin}/api/call/${name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(input),
    });
    return answerOf(response);
  };
}
