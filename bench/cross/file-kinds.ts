/** A setting as each everyday kind of file writes it, with that format's own quoting. */

export type FileKind = (name: string, value: string) => { readonly path: string; readonly text: string };

const snake = (name: string): string => name.toLowerCase();
const camel = (name: string): string =>
  snake(name).replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase());
const pascal = (name: string): string => name.charAt(0) + camel(name).slice(1);
const dotted = (name: string): string => snake(name).replace(/_+/g, ".");

const double = (value: string): string => `"«${JSON.stringify(value).slice(1, -1)}»"`;
const single = (value: string): string => `'«${value.replace(/[\\']/g, "\\$&")}»'`;
const shell = (value: string): string => `'«${value.replaceAll("'", "'\\''")}»'`;
const yaml = (value: string): string =>
  /^\w[^#]*[^:]$/.test(value) && !value.includes(": ") ? `«${value}»` : `'«${value.replaceAll("'", "''")}»'`;
const xml = (value: string): string =>
  `«${value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;")}»`;

const at =
  (path: string, write: (name: string, value: string) => string): FileKind =>
  (name, value) => ({ path, text: `${write(name, value)}\n` });

export const FILE_KINDS: Readonly<Record<string, FileKind>> = {
  env: at(".env", (name, value) => `PORT=3000\n${name}=«${value}»`),
  "quoted env": at(".env.production", (name, value) => `${name}=${double(value)}`),
  shell: at("deploy.sh", (name, value) => `export ${name}=${shell(value)}`),
  Dockerfile: at("Dockerfile", (name, value) => `FROM node:22\nENV ${name}=${double(value)}`),
  Compose: at(
    "compose.yaml",
    (name, value) => `services:\n  app:\n    environment:\n      ${name}: ${yaml(value)}`,
  ),
  Kubernetes: at("deployment.yaml", (name, value) => `env:\n  - name: ${name}\n    value: ${yaml(value)}`),
  YAML: at("config/app.yml", (name, value) => `production:\n  ${snake(name)}: ${yaml(value)}`),
  JSON: at("appsettings.json", (name, value) => `{\n  "${pascal(name)}": ${double(value)}\n}`),
  "JSON pairs": at(
    "task-definition.json",
    (name, value) => `[{ "name": "${name}", "value": ${double(value)} }]`,
  ),
  TOML: at("config.toml", (name, value) => `[app]\n${snake(name)} = ${double(value)}`),
  INI: at("app.ini", (name, value) => `[app]\n${snake(name)} = «${value}»`),
  properties: at(
    "application.properties",
    (name, value) => `app.${dotted(name)}=«${value.replaceAll("\\", "\\\\")}»`,
  ),
  XML: at("Web.config", (name, value) => `<add key="${pascal(name)}" value="${xml(value)}" />`),
  Terraform: at("terraform.tfvars", (name, value) => `${snake(name)} = ${double(value)}`),
  Python: at("settings.py", (name, value) => `${name} = ${single(value)}`),
  JavaScript: at("config.js", (name, value) => `module.exports = {\n  ${camel(name)}: ${double(value)},\n};`),
  PHP: at("wp-config.php", (name, value) => `define( '${name}', ${single(value)} );`),
  Java: at("Config.java", (name, value) => `private static final String ${name} = ${double(value)};`),
  Go: at("config.go", (name, value) => `const ${camel(name)} = ${double(value)}`),
};
