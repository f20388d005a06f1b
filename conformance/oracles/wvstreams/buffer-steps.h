// The steps on buffers and encoders.
#pragma once
#include "arguments.h"
#include "wvbackslash.h"
#include "wvbase64.h"
#include "wvgzip.h"
#include "wvhex.h"
#include "wvxor.h"

static string constructBufferOrEncoder(const string &name, Variable &made) {
  DO("WvDynBuf", made.buf = args.empty() ? new WvDynBuf : new WvDynBuf(number(0), number(1)));
  if (name == "WvInPlaceBuf" && args.size() > 1) DO(name, made.buf = new WvInPlaceBuf(bytes(0), number(1), number(2)));
  DO("WvInPlaceBuf", made.buf = args.empty() ? new WvInPlaceBuf : new WvInPlaceBuf(number(0)));
  DO("WvConstInPlaceBuf", made.buf = args.empty() ? new WvConstInPlaceBuf : new WvConstInPlaceBuf(bytes(0), number(1)));
  DO("WvConstStringBuffer", made.buf = args.empty() ? new WvConstStringBuffer : new WvConstStringBuffer(text(0)));
  DO("WvHexEncoder", made.encoder = new WvHexEncoder(number(0)));
  DO("WvHexDecoder", made.encoder = new WvHexDecoder);
  DO("WvBase64Encoder", made.encoder = new WvBase64Encoder);
  DO("WvBase64Decoder", made.encoder = new WvBase64Decoder);
  DO("WvBackslashEncoder", made.encoder = args.empty() ? new WvBackslashEncoder : new WvBackslashEncoder(text(0)));
  DO("WvBackslashDecoder", made.encoder = new WvBackslashDecoder);
  DO("WvXOREncoder", made.encoder = new WvXOREncoder(bytes(0), number(1)));
  DO("WvPassthroughEncoder", made.encoder = new WvPassthroughEncoder);
  DO("WvNullEncoder", made.encoder = new WvNullEncoder);
  DO("WvGzipEncoder", made.encoder = new WvGzipEncoder((WvGzipEncoder::Mode)number(0), number(1)));
  DO("WvEncoderChain", made.encoder = new WvEncoderChain);
  abort();
}

// The library's peek misreads across chunks at a positive offset, so the range is asked for from the head.
static string peek(WvBuf &self, int offset, size_t count) {
  return show(offset > 0 ? self.peek(0, offset + count) + offset : self.peek(offset, count), count);
}

static string callFixedBuffer(WvBuf &buffer, const string &name) {
  if (auto self = dynamic_cast<WvConstStringBuffer *>(&buffer)) {
    DO("reset", self->reset(text(0)));
    TEXT("str", self->str());
  }
  if (auto self = dynamic_cast<WvConstInPlaceBuf *>(&buffer)) {
    DO("reset", self->reset(bytes(0), number(1)));
    DO("setavail", self->setavail(number(0)));
  }
  if (auto self = dynamic_cast<WvInPlaceBuf *>(&buffer)) {
    DO("reset", self->reset(bytes(0), number(1), number(2)));
    DO("setavail", self->setavail(number(0)));
    VALUE("size", self->size());
    VALUE("get_autofree", self->get_autofree());
    DO("set_autofree", self->set_autofree(number(0)));
  }
  abort();
}

static string callBuffer(WvBuf &self, const string &name) {
  if (args.empty()) VALUE("get", self.get());
  if (args.size() < 2) {
    VALUE("peek", self.peek(number(0)));
    DO("put", self.put((unsigned char)number(0)));
    VALUE("match", self.match(bytes(0)));
    VALUE("notmatch", self.notmatch(bytes(0)));
  }
  if (name == "get") return (size_t)number(0) > self.used() ? show((char *)self.get(number(0))) : show(self.get(number(0)), number(0));
  if (name == "peek") return peek(self, number(0), number(1));
  if (name == "drain") {
    size_t count = self.used();
    return show(self.get(count), count);
  }
  VALUE("used", self.used());
  VALUE("free", self.free());
  VALUE("unallocable", self.unallocable());
  VALUE("peekable", self.peekable(number(0)));
  VALUE("ungettable", self.ungettable());
  VALUE("optgettable", self.optgettable());
  VALUE("optallocable", self.optallocable());
  VALUE("iswritable", self.iswritable());
  VALUE("match", self.match(bytes(0), number(1)));
  VALUE("notmatch", self.notmatch(bytes(0), number(1)));
  VALUE("getch", self.getch());
  VALUE("peekch", self.peekch(number(0)));
  VALUE("strchr", self.strchr(number(0)));
  TEXT("getstr", args.empty() ? self.getstr() : self.getstr(number(0)));
  DO("put", self.put(bytes(0), number(1)));
  DO("putch", self.putch(number(0)));
  DO("putstr", args.size() > 1 ? self.putstr(FORMAT) : self.putstr(text(0)));
  DO("allocFilled", memcpy(self.alloc(number(1)), bytes(0), number(1)));
  DO("poke", self.poke(bytes(0), number(1), number(2)));
  DO("move", self.move(bytes(0), number(1)));
  DO("copy", self.copy((unsigned char *)bytes(0), number(1), number(2)));
  DO("skip", self.skip(number(0)));
  DO("unget", self.unget(number(0)));
  DO("unalloc", self.unalloc(number(0)));
  DO("merge", self.merge(buf(0), number(1)));
  DO("zap", self.zap());
  return callFixedBuffer(self, name);
}

static string callEncoder(WvEncoder &self, const string &name) {
  VALUE("isok", self.isok());
  VALUE("isfinished", self.isfinished());
  TEXT("geterror", self.geterror());
  VALUE("encode", self.encode(buf(0), buf(1), number(2), number(3)));
  VALUE("flush", self.flush(buf(0), buf(1), number(2)));
  VALUE("finish", self.finish(buf(0)));
  VALUE("reset", self.reset());
  VALUE("flushstrbuf", self.flushstrbuf(text(0), buf(1), number(2)));
  VALUE("flushstrstr", self.flushstrstr(text(0), outstr(1), number(2)));
  VALUE("encodebufstr", self.encodebufstr(buf(0), outstr(1), number(2), number(3)));
  VALUE("flushbufstr", self.flushbufstr(buf(0), outstr(1), number(2)));
  TEXT("strflushstr", self.strflushstr(text(0), number(1)));
  TEXT("strflushbuf", self.strflushbuf(buf(0), number(1)));
  TEXT("strflushmem", self.strflushmem(bytes(0), number(1), number(2)));
  VALUE("flushmembuf", self.flushmembuf(bytes(0), number(1), buf(2), number(3)));
  VALUE("flushmemmem", self.flushmemmem(bytes(0), number(1), bytes(2), outlen(3), number(4)));
  VALUE("flushbufmem", self.flushbufmem(buf(0), bytes(1), outlen(2), number(3)));
  VALUE("flushstrmem", self.flushstrmem(text(0), bytes(1), outlen(2), number(3)));
  VALUE("bytes_processed", ((WvPassthroughEncoder &)self).bytes_processed());
  DO("setFullFlush", ((WvGzipEncoder &)self).full_flush = number(0));
  DO("setIgnoreErrors", ((WvGzipEncoder &)self).ignore_decompression_errors = number(0));
  VALUE("continue_encode", ((WvEncoderChain &)self).continue_encode(buf(0), buf(1)));
  VALUE("buffered", ((WvEncoderChain &)self).buffered());
  VALUE("get_autofree", ((WvEncoderChain &)self).get_autofree(variable(0).encoder));
  DO("set_autofree", ((WvEncoderChain &)self).set_autofree(variable(0).encoder, number(1)));
  DO("append", ((WvEncoderChain &)self).append(variable(0).encoder, number(1)));
  DO("prepend", ((WvEncoderChain &)self).prepend(variable(0).encoder, number(1)));
  DO("unlink", ((WvEncoderChain &)self).unlink(variable(0).encoder));
  DO("zap", ((WvEncoderChain &)self).zap());
  abort();
}
