import {
  EncoderStream,
  WvBase64Decoder,
  WvBase64Encoder,
  type WvEncoder,
  WvEncoderChain,
  WvGzipEncoder,
} from '@charstar/wvstreams/encoders';

function streamOf(...encoders: WvEncoder[]): EncoderStream {
  const chain = new WvEncoderChain();
  for (const encoder of encoders) chain.append(encoder, true);
  return new EncoderStream(chain);
}

/** Deflates bytes, and writes the result as base64. */
export function packing(): EncoderStream {
  return streamOf(new WvGzipEncoder(WvGzipEncoder.Deflate), new WvBase64Encoder());
}

/** Reverses {@link packing}. */
export function unpacking(): EncoderStream {
  return streamOf(new WvBase64Decoder(), new WvGzipEncoder(WvGzipEncoder.Inflate));
}
