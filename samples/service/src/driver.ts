// Stands for a database's client library, which knows nothing of results and throws.
export interface User {
  id: number;
  name: string;
  email: string;
}

export const codeOf = (thrown: unknown): unknown => (thrown as { code?: unknown } | null)?.code;

export class Driver {
  /** How many of the next calls lose their connection. */
  outages = 0;
  private readonly rows: User[] = [];

  async select(id: number): Promise<User | undefined> {
    await this.connect();
    return this.rows.find((row) => row.id === id);
  }

  async insert(name: string, email: string): Promise<User> {
    await this.connect();
    if (this.rows.some((row) => row.email === email))
      throw Object.assign(new Error("duplicate key in users_email"), { code: "23505" });
    const user = { id: this.rows.length + 1, name, email };
    this.rows.push(user);
    return user;
  }

  private connect(): Promise<void> {
    if (this.outages === 0) return Promise.resolve();
    this.outages--;
    return Promise.reject(Object.assign(new Error("connection reset"), { code: "ECONNRESET" }));
  }
}
