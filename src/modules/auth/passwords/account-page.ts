import { Router } from 'express';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Your account</title>
<style>body { font: 1rem/1.5 system-ui; max-width: 32rem; margin: 3rem auto; padding: 0 1rem } input, button { font: inherit; padding: .4rem .8rem; display: block; margin: .5rem 0 }</style>
<main>
  <h1>Your account</h1>
  <form>
    <label for="password">Choose a password</label>
    <input id="password" type="password" autocomplete="new-password" aria-describedby="hint" size="32">
    <p id="hint">Use at least 12 characters of three kinds: capitals, small letters, digits, others. If you are accepting an invitation and already have a password, leave this empty.</p>
    <button>Continue</button>
  </form>
  <p id="result" role="status"></p>
</main>
<script src="form.js"></script>
</html>`;

const SCRIPT = `const [purpose, token] = location.hash.slice(1).split('=');
const form = document.querySelector('form');
form.onsubmit = async (event) => {
  event.preventDefault();
  const route = purpose === 'reset' ? 'password-resets/complete' : 'invitations/accept';
  const body = JSON.stringify({ token, password: form.password.value || undefined });
  const answer = await fetch('../v1/' + route, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
  const problem = answer.ok ? null : await answer.json();
  form.hidden = answer.ok;
  document.querySelector('#result').textContent = problem
    ? problem.messages.map(({ text, remedy }) => text + ' ' + remedy).join(' ') || problem.detail
    : 'Done. You can now sign in.';
};`;

/** Where the links in invitations and password resets lead. */
export const accountPage = (): Router =>
  Router()
    .get('/', (_request, response) => response.type('html').send(PAGE))
    .get('/form.js', (_request, response) => response.type('js').send(SCRIPT));
