import "@typespec/http";
import "@typespec/openapi3";
import "@typespec/sse";
import "@typespec/events";
import "@typespec/streams";

using Http;

@service(#{ title: "Zoo" })
namespace Zoo;

@discriminator("kind")
model Pet {
  @visibility(Lifecycle.Read) id: int32;
  name: string;
}

model Cat extends Pet {
  kind: "cat";
  lives: int32 = 9;
}

model Dog extends Pet {
  kind: "dog";
  tricks: Record<string>;
}

@Events.events
union Feeding {
  fed: { grams: int32 },
  left: { reason: string },

  @Events.contentType("text/plain")
  @SSE.terminalEvent
  "[DONE]",
}

@route("/pets")
interface Pets {
  @post create(@body pet: Pet): Pet;
  @get read(@path id: int32): Pet;
  @route("{id}/photo") @get photo(@path id: int32): { @header contentType: "image/png"; @body image: bytes };
  @route("{id}/feeding") @get feeding(@path id: int32): SSE.SSEStream<Feeding>;
}
