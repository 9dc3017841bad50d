/** The numbers of the TypeScript errors that errchain acts on. */
export const TS_ERROR = {
  doesNotSatisfy: 1360,
  typeNotAssignable: 2322,
  argumentNotAssignable: 2345,
  typeNotAssignableExactly: 2375,
  argumentNotAssignableExactly: 2379,
  unusedDirective: 2578,
  noExportedMember: 2694,
  noExportedMemberDidYouMean: 2724,
  missingProperties: 2739,
  missingManyProperties: 2740,
  missingProperty: 2741,
} as const;

/** The compiler numbers its syntax errors below this. */
export const FIRST_SEMANTIC_ERROR = 2000;
