export * from './account';
export * from './changes';
export * from './line';
export * from './parameters';
export * from './profile';
export * from './report';
export * from './rulebook';
export * from './worksheet';
