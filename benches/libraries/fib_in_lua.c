/* Lua's interpreter on a recursive function: calls, a computed goto, and values that change their type. */
#include <stdio.h>

#include "lauxlib.h"
#include "lua.h"

#ifndef N
#define N 35
#endif

static const char script[] = "local function fib(n)\n"
                             "  if n < 2 then return n end\n"
                             "  return fib(n - 1) + fib(n - 2)\n"
                             "end\n"
                             "return fib(...)\n";

int main(void) {
  lua_State *lua = luaL_newstate();
  if (!lua || luaL_loadstring(lua, script) != LUA_OK) return 1;
  lua_pushinteger(lua, N);
  if (lua_pcall(lua, 1, 1, 0) != LUA_OK) return 1;
  printf("%lld\n", (long long)lua_tointeger(lua, -1));
  lua_close(lua);
  return 0;
}
