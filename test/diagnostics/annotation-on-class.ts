@errorCategory()
export class E {}
