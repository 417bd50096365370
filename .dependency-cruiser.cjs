const PROCESSES =
  'member-lookup|eligibility|enrollment|update-member|plan-choice|earning-activity|report-processing|ach-payments|member-services|data-maps';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

exports.forbidden = [
  forbid('no-cycles', 'Imports run one way.', {}, { circular: true }),
  forbid('resolvable', 'Every import exists.', {}, { couldNotResolve: true }),
  forbid(
    'declared',
    'Production code imports only what package.json lists under dependencies.',
    {},
    {
      dependencyTypes: ['npm-dev', 'npm-no-pkg'],
      dependencyTypesNot: ['type-only'],
    },
  ),
  forbid(
    'common-knows-no-pensions',
    'common is the bottom layer.',
    { path: '^src/(common|config)/' },
    {
      path: '^src/',
      pathNot: '^src/(common|config)/',
    },
  ),
  forbid(
    'rulebooks-are-pure',
    'No Nest, no database, no clock.',
    { path: '^src/rulebooks/' },
    {
      pathNot: '^src/(rulebooks|common/(values|messages|text))/',
    },
  ),
  forbid(
    'states-are-separate',
    'A state shares code with another only through the model.',
    {
      path: '^src/rulebooks/([^/]+)/',
    },
    { path: '^src/rulebooks/', pathNot: '^src/rulebooks/(model|$1)/' },
  ),
  forbid(
    'modules-ask-the-rulebook',
    'No module knows which state it serves.',
    { path: '^src/modules/' },
    {
      path: '^src/(rulebooks/(?!model/)|cli/|app/)',
    },
  ),
  forbid(
    'one-door-a-module',
    'Another module is reached through its index.ts.',
    { path: '^src/modules/([^/]+)/' },
    {
      path: '^src/modules/',
      pathNot: '^src/modules/($1/|[^/]+/index\\.ts$)',
    },
  ),
  forbid(
    'one-door-from-outside',
    'A module is reached through its index.ts.',
    { pathNot: '^src/modules/' },
    {
      path: '^src/modules/',
      pathNot: '^src/modules/[^/]+/index\\.ts$',
    },
  ),
  forbid(
    'support-knows-no-process',
    'Business processes join registries; nothing imports them.',
    {
      path: `^src/modules/(?!(${PROCESSES})/)`,
    },
    { path: `^src/modules/(${PROCESSES})/` },
  ),
];

exports.options = {
  doNotFollow: { path: 'node_modules' },
  exclude: { path: '\\.(spec|cases)\\.ts$' },
  tsPreCompilationDeps: true,
  tsConfig: { fileName: 'tsconfig.json' },
  enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['require', 'node', 'default'] },
};
