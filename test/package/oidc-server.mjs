// A real OpenID Connect provider on the loopback address, for one client.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';

const SCOPE = 'openid roles';
const HOUR = 3600;

// The provider's own pages load a font from the internet, so these take their place.
const SIGN_IN_PAGE = `<h1>Provider</h1>
  <form method="post">
    <label>Name <input name="name" /></label>
    <button>Sign in</button> <button name="cancel" value="yes">Cancel</button>
  </form>`;
const signOutPage = (form) =>
  `${form}<button form="op.logoutForm" name="logout" value="yes">End the session</button>`;

/**
 * @param folder - Where `oidc-provider` is installed.
 * @param origins - Where the app is served.
 * @returns Also `accounts`, a map from names to roles for a test to edit, and `signIns`, a list
 *   of the sign-in requests that have arrived.
 */
export async function startOidcServer(folder, origins) {
  const entry = createRequire(join(folder, 'package.json')).resolve('oidc-provider');
  const { Provider } = await import(pathToFileURL(entry).href);
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  const url = `http://127.0.0.1:${server.address().port}`;
  const accounts = new Map();
  const signIns = [];
  const provider = new Provider(url, configuration(origins, accounts));
  const answer = provider.callback();
  server.on('request', (request, response) => {
    if (request.url.startsWith('/auth?')) signIns.push(request.url);
    if (request.url === '/favicon.ico') return response.writeHead(204).end();
    return request.url.startsWith('/interaction/')
      ? interact(provider, request, response)
      : answer(request, response);
  });
  return { url, accounts, signIns, close: () => server.close() };
}

function configuration(origins, accounts) {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return {
    clients: [
      {
        client_id: 'shop',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: origins,
        post_logout_redirect_uris: origins,
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    claims: { openid: ['sub'], roles: ['roles'] },
    ttl: Object.fromEntries(
      ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((name) => [
        name,
        HOUR,
      ]),
    ),
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: { logoutSource: (context, form) => (context.body = signOutPage(form)) },
    },
    renderError: (context, error) => (context.body = error),
    clientBasedCORS: (_context, origin) => origins.includes(origin),
    issueRefreshToken: () => true,
    findAccount: (_context, sub) =>
      accounts.has(sub)
        ? { accountId: sub, claims: () => ({ sub, roles: accounts.get(sub) }) }
        : undefined,
  };
}

/** Shows the sign-in form and takes its answer, which also gives the consent. */
async function interact(provider, request, response) {
  if (request.method === 'GET') {
    return response.writeHead(200, { 'content-type': 'text/html' }).end(SIGN_IN_PAGE);
  }
  const form = new URLSearchParams(await text(request));
  if (form.has('cancel')) {
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  }
  const accountId = form.get('name');
  const grant = new provider.Grant({ accountId, clientId: 'shop' });
  grant.addOIDCScope(SCOPE);
  return provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}
