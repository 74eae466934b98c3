/** A request that is not met, with the reason in words for the person who made it. */
export class Refusal extends Error {
  constructor(
    readonly status: 400 | 403 | 404 | 409 | 413 | 503 | 507,
    message: string,
  ) {
    super(message);
  }
}
