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
    const body = await response.json();
    if (!response.ok) throw new Error(`${response.status}: ${body.message}`);
    return body;
  };
}
