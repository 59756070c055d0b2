import type { Refusal } from '../refusal.ts';
import type { Switches } from '../switches.ts';
import { node } from '../xml.ts';
import type { Response } from './route.ts';

function errorPage(status: number): Response {
  const body = `<html><head><title>Error report</title></head><body><h1>HTTP Status ${status}</h1><hr><p>Sorry.</body></html>`;
  return { status, body, headers: { 'content-type': 'text/html' } };
}

export function errorResponse({ status, code, details }: Refusal, style: Switches['errorStyle']): Response {
  const errors = details.map((text) => ({ details: text, errorCode: code, moduleName: 'core-services' }));
  const usual = errors.length > 1 ? node('errors', { error: errors }) : node('error', errors[0]);

  switch (style) {
    case 'error':
      return { status, body: usual };
    case 'status-200':
      return { status: 200, body: usual };
    case 'errors':
      return { status, body: node('errors', { error: errors }) };
    case 'Errors':
      return { status, body: node('Errors', { Error: details.map((description) => ({ code, description })) }) };
    case 'code':
      return { status, body: node('error', { errorCode: code }) };
    case 'empty':
      return { status };
    case 'html':
      return errorPage(status);
  }
}

export function wrongPasswordResponse(style: Switches['wrongPassword']): Response {
  const status = Number.parseInt(style);
  const response = style.endsWith('html') ? errorPage(status) : { status };
  return { ...response, headers: { ...response.headers, 'www-authenticate': 'Basic realm="vShield Manager"' } };
}
