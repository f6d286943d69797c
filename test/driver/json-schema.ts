// The protocol's schema as JSON Schema, which is shipped as docs/protocol.schema.json.
import { z } from 'zod';
import { replySchemas, requestSchema } from '../../src/protocol/messages.js';
import { PROTOCOL_VERSION } from '../../src/protocol/terms.js';

const id = { id: z.string() };

export function protocolJsonSchema(): object {
  const messages = z.union([
    z.union(requestSchema.options.map((option) => option.extend(id))).meta({ id: 'Request' }),
    replySchemas.hello.extend(id).meta({ id: 'HelloReply' }),
    z.union(replySchemas.view.options.map((option) => option.extend(id))).meta({ id: 'ViewReply' }),
    replySchemas.command.extend(id).meta({ id: 'CommandReply' }),
    replySchemas.custom.extend(id).meta({ id: 'CustomReply' }),
    z.strictObject({ id: id.id.optional(), error: z.string() }).meta({ id: 'ErrorReply' }),
  ]);
  return {
    title: `A line of the prim-conformance driver protocol, version ${PROTOCOL_VERSION}`,
    ...z.toJSONSchema(messages, { override: ({ jsonSchema }) => tieAuctionToMode(jsonSchema) }),
  };
}

/** The view's one refinement, which zod cannot export. */
function tieAuctionToMode(schema: z.core.JSONSchema.BaseSchema): void {
  if (!schema.properties?.mode) return;
  schema.if = { properties: { mode: { const: 'auction' } } };
  schema.then = { required: ['auction'] };
  schema.else = { not: { required: ['auction'] } };
}
