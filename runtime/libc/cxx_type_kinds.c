/* The virtual tables of the subclasses of std::type_info. An object points two words into its table. */
#include "cxx_types.h"

const word _ZTVN10__cxxabiv123__fundamental_type_infoE[] = {0, 0, OTHER_TYPE};
const word _ZTVN10__cxxabiv116__enum_type_infoE[] = {0, 0, OTHER_TYPE};
const word _ZTVN10__cxxabiv117__array_type_infoE[] = {0, 0, OTHER_TYPE};
const word _ZTVN10__cxxabiv120__function_type_infoE[] = {0, 0, FUNCTION_TYPE};
const word _ZTVN10__cxxabiv117__class_type_infoE[] = {0, 0, BASELESS_CLASS};
const word _ZTVN10__cxxabiv120__si_class_type_infoE[] = {0, 0, SINGLE_BASE_CLASS};
const word _ZTVN10__cxxabiv121__vmi_class_type_infoE[] = {0, 0, GENERAL_CLASS};
const word _ZTVN10__cxxabiv119__pointer_type_infoE[] = {0, 0, POINTER};
const word _ZTVN10__cxxabiv129__pointer_to_member_type_infoE[] = {0, 0, MEMBER_POINTER};
