export interface Invoker { (...args: any[]): any }
