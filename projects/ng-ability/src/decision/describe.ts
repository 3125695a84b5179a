export * from './development/describe';
