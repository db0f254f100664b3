/** Whether a request of this method changes nothing on the server. */
export const isSafeMethod = (method: string): boolean => /^(GET|HEAD|OPTIONS|TRACE|QUERY)$/.test(method);
